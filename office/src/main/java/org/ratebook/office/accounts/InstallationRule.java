package org.ratebook.office.accounts;

import java.time.LocalDate;

/** May block a meter from being set, by throwing a Refusal. It is not called for meters that an import brings in. */
public interface InstallationRule {
    void check(ServiceDetails details, String meter, LocalDate on);
}
