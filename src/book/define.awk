# A noweave filter that enters identifiers in the index. noweb links a name
# wherever it occurs, so only distinctive names that are defined once are taken.

# The C function, type or macro, or the R function, that a line of code defines.
function defined_by(text,    found) {
    if (match(text, /^(typedef .*|\}) ([A-Z][a-z]\w*);/, found)) return found[2]
    if (match(text, /^#define (\w+)/, found)) return found[1]
    if (match(text, /^(\w+) <- function/, found)) return found[1]
    if (match(text, /^\w[^(=]*[ *](\w+)\(/, found)) return found[1]
    return ""
}

# Notes a definition. A C declaration is told from one by ending in a semicolon,
# perhaps some lines later, before any brace.
{ line[NR] = $0 }
/^@(begin|end) code/ { in_code = /begin/ }
in_code && /^@text / {
    text = substr($0, 7)
    name = line[NR - 1] == "@nl" ? defined_by(text) : ""
    if (name ~ /_|^[A-Z][a-z]/) candidate = name
    if (candidate != "" && text ~ /^(\{|\}|#define|typedef)|<- function/) {
        defines[NR] = candidate
        times[candidate]++
        candidate = ""
    }
    if (text ~ /;/) candidate = ""
}

END {
    for (i = 1; i <= NR; i++) {
        if (i in defines && times[defines[i]] == 1)
            entries = entries "@index defn " defines[i] "\n"
        if (line[i] ~ /^@end code/) {
            printf "%s", entries
            entries = ""
        }
        print line[i]
    }
}
