package org.ratebook.office.platform.audit;

import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** Runs every check against one snapshot of the database, so work in progress raises no false alarm. */
@Service
public class Audit {
    /** The result of one check. */
    public record Finding(String check, List<String> faults) {
        public boolean holds() {
            return faults.isEmpty();
        }
    }

    private final ObjectProvider<AuditCheck> checks;

    Audit(ObjectProvider<AuditCheck> checks) {
        this.checks = checks;
    }

    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    public List<Finding> run() {
        return checks.orderedStream()
                .map(check -> new Finding(check.name(), check.faults()))
                .toList();
    }
}
