package org.ratebook.office.platform.audit;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.AUDIT)
@Tag(name = "Office")
record AuditRoutes(Audit audit) {

    @GetMapping("/audit")
    @MenuItem(section = Section.REPORTS, order = 90, label = "Audit")
    ModelAndView page() {
        return Pages.show("platform/audit");
    }

    /** Fetched by the page, since the checks read every record. */
    @GetMapping("/audit/findings")
    ModelAndView findings() {
        return Pages.show("platform/findings", "findings", audit.run());
    }

    @GetMapping("/api/v1/audit")
    @ResponseBody
    @Operation(summary = "Check every invariant; a check with no faults holds")
    List<Audit.Finding> runAudit() {
        return audit.run();
    }
}
