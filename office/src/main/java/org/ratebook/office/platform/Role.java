package org.ratebook.office.platform;

import static org.ratebook.office.platform.Permission.APPROVE;
import static org.ratebook.office.platform.Permission.AUDIT;
import static org.ratebook.office.platform.Permission.ENTER_READS;
import static org.ratebook.office.platform.Permission.IMPORT;
import static org.ratebook.office.platform.Permission.OWN_SIGN_IN;
import static org.ratebook.office.platform.Permission.RUN_BILLS;
import static org.ratebook.office.platform.Permission.SERVE_CUSTOMERS;
import static org.ratebook.office.platform.Permission.SET_RATES;
import static org.ratebook.office.platform.Permission.TAKE_PAYMENTS;
import static org.ratebook.office.platform.Permission.VIEW;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** A job in the office. Every role may read; they differ in what they may change. */
public enum Role {
    CLERK(IMPORT, SERVE_CUSTOMERS, ENTER_READS, RUN_BILLS, TAKE_PAYMENTS),
    CASHIER(IMPORT, TAKE_PAYMENTS),
    MANAGER(IMPORT, SERVE_CUSTOMERS, ENTER_READS, RUN_BILLS, TAKE_PAYMENTS, APPROVE, SET_RATES, AUDIT),
    AUDITOR(AUDIT),
    ADMINISTRATOR(Permission.values());

    private final Set<Permission> permissions = EnumSet.of(VIEW, OWN_SIGN_IN);

    Role(Permission... more) {
        Collections.addAll(permissions, more);
    }

    public boolean may(Permission permission) {
        return permissions.contains(permission);
    }

    /** How Spring Security names this role. */
    public String authority() {
        return "ROLE_" + name();
    }
}
