package org.ratebook.office.platform.changes;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.AUDIT)
@Tag(name = "Office")
record ChangeRoutes(ChangeLog changes) {

    @GetMapping("/changes")
    @MenuItem(section = Section.OFFICE, order = 60, label = "Change log")
    ModelAndView page(@Form ChangeLog.Filter filter, Paging paging) {
        return Pages.show("platform/changes", "changes", changes.find(filter, paging));
    }

    @GetMapping("/api/v1/changes")
    @ResponseBody
    @Operation(summary = "List who changed what, newest first")
    Paged<Change> listChanges(@Form ChangeLog.Filter filter, Paging paging) {
        return changes.find(filter, paging);
    }
}
