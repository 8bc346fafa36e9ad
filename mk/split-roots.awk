# Cuts a stream of roots at each line "@end ROOT", and writes the text before it to
# ROOT in the folder `tree`, unless that file already holds it.

function contents(file,    whole) {
    RS = "^$"
    if ((getline whole < file) <= 0) whole = ""
    close(file)
    RS = "\n"
    return whole
}

/^#line .*\/ends\.nw"$/ { next }

/^@end / {
    file = tree "/" $2
    if (text != contents(file)) {
        printf "%s", text > file
        close(file)
    }
    text = ""
    next
}

{ text = text $0 "\n" }
