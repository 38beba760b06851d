# Read by the launcher of a checkout and by that of an installation, with the command line as its arguments.
# It sets the locale, and leaves the options for Java in $options.

# In the C locale, Java cannot open a file whose name has an accent.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# Java's own log would go to standard output, among the results.
options="-Xlog:disable -Dfile.encoding=UTF-8"

# These do too little for the optimizing compiler to repay its cost.
case ${1:-help} in
  books | usage | rate | rule | quote | import-urdb | demo | user | token | completion | help | -*)
    options="$options -XX:TieredStopAtLevel=1"
    ;;
esac
