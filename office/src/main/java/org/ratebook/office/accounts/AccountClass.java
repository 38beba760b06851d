package org.ratebook.office.accounts;

/** The kinds of customer that tariffs tell apart. A book's rules receive it as the input {@code class}. */
public enum AccountClass {
    RESIDENTIAL,
    COMMERCIAL,
    LARGE_COMMERCIAL,
    MUNICIPAL,
    STATE
}
