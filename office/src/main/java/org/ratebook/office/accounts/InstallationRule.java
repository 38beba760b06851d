package org.ratebook.office.accounts;

import java.time.LocalDate;

/** A bean that may keep a meter from being set, by throwing a Refusal. Imports bring meters already in place, and do not ask. */
public interface InstallationRule {
    void check(ServiceDetails details, String meter, LocalDate on);
}
