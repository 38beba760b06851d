package org.ratebook.engine;

/**
 * One thing wrong with a request or an input file.
 *
 * @param where a file and line, or a form's field; empty when there is no such place
 * @param remedy what to do about it; empty when the cause says it all
 */
@Supported
public record Problem(String where, String cause, String remedy) {
    @Internal
    public static Problem at(String file, long line, String cause, String remedy) {
        return new Problem(file + ", line " + line, cause, remedy);
    }

    /** A copy with {@code where} set, unless it is set already. */
    Problem placed(String place) {
        return where.isEmpty() ? new Problem(place, cause, remedy) : this;
    }

    @Override
    public String toString() {
        String sentence = cause.endsWith(".") || cause.endsWith("?") ? cause : cause + ".";
        return (where.isEmpty() ? "" : where + ": ") + sentence + (remedy.isEmpty() ? "" : " " + remedy);
    }
}
