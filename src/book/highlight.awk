# A noweave filter that sets keywords in bold and comments in grey, and protects
# the underscores in the names of root chunks.

BEGIN {
    split("if else for while do return break continue static inline const struct " \
          "typedef enum extern void int long double char bool function", list)
    for (i in list) keyword[list[i]]
}

/^@(begin|end) code/ { in_code = /begin/ }
/^@defn \S+\.\w+$/ { gsub(/_/, "\\_") }

/^@nl/ && in_comment {
    print "@literal }"
    in_comment = 0
}

# Strings are matched as tokens so that nothing inside them is taken for one.
in_code && !in_comment && /^@text / {
    rest = substr($0, 7)
    done = "@text "
    while (!in_comment && match(rest, /"(\\.|[^"\\])*"|\/\/|# |\w+/)) {
        token = substr(rest, RSTART, RLENGTH)
        done = done substr(rest, 1, RSTART - 1)
        rest = substr(rest, RSTART + RLENGTH)
        in_comment = token ~ /^[\/#]/
        if (in_comment) token = "\n@literal {\\color{remark}\n@text " token
        else if (token in keyword) token = "\n@literal \\textbf{" token "}\n@text "
        done = done token
    }
    $0 = done rest
}

{ print }
