package org.ratebook.office.platform.files;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Pages;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.VIEW)
@Tag(name = "Files")
record ExportRoutes(Exports exports) {

    @GetMapping("/exports")
    @MenuItem(section = Section.OFFICE, order = 20, label = "Exports")
    ModelAndView page() {
        return Pages.show("platform/exports", "kinds", exports.kinds());
    }

    @GetMapping("/exports/{kind}")
    ResponseEntity<Resource> download(@PathVariable String kind) {
        return exports.download(kind + ".csv", exports.exporter(kind)::write);
    }

    @GetMapping(path = "/api/v1/exports/{kind}", produces = "text/csv")
    @ResponseBody
    @Operation(summary = "Export every record of a kind as CSV")
    ResponseEntity<Resource> exportFile(@PathVariable String kind) {
        return exports.plain(kind);
    }
}
