package org.ratebook.office.platform.navigation;

/** A group in the navigation, in the order shown. */
public enum Section {
    CUSTOMERS("M12 4a4 4 0 1 0 0 8a4 4 0 0 0 0-8M5 20a7 6 0 0 1 14 0"),
    METERS("M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18M12 13l4-5M8 17h8"),
    BILLING("M6 3h12v18l-3-2l-3 2l-3-2l-3 2zM9 8h6M9 12h6"),
    MONEY("M3 6h18v12H3zM12 9.5a2.5 2.5 0 1 0 0 5a2.5 2.5 0 0 0 0-5"),
    COLLECTIONS("M4 17h16l-2-3v-4a6 6 0 0 0-12 0v4zM10 20h4"),
    CONSTRUCTION("M3 21h18M6 21l5-17h2l5 17M9 11h6M7.500 16h9"),
    RATES("M12 7c-2-2-6-2-9-1v13c3-1 7-1 9 1c2-2 6-2 9-1V6c-3-1-7-1-9 1v13"),
    REPORTS("M4 4v16h16M9 16v-5M13 16V7M17 16v-3"),
    OFFICE("M3 21h18M4 9l8-5l8 5zM6 12v6M12 12v6M18 12v6");

    private final String icon;

    Section(String icon) {
        this.icon = icon;
    }

    /** An SVG path on a grid of 24. */
    public String icon() {
        return icon;
    }
}
