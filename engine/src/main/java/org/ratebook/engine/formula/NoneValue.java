package org.ratebook.engine.formula;

/** What a formula calls {@code none}: the answer that there is no amount or date. */
enum NoneValue {
    NONE;

    @Override
    public String toString() {
        return "none";
    }
}
