package org.ratebook.office.payments.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.payments.Drawer;
import org.ratebook.office.payments.DrawerContents;
import org.ratebook.office.payments.DrawerCount;
import org.ratebook.office.payments.DrawerTotals;
import org.ratebook.office.payments.Drawers;
import org.ratebook.office.payments.sql.DrawerStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/drawers")
@Requires(Permission.TAKE_PAYMENTS)
@Tag(name = "Cash drawers")
record DrawerApi(Drawers drawers, OfficeClock clock, DrawerStore store) {

    record NewDrawer(Money openingCash) {}

    record DrawerDetails(
            Drawer drawer, List<DrawerTotals> takings, DrawerContents expected, List<DrawerCount> counts) {}

    @GetMapping
    @Requires(Permission.VIEW)
    @Operation(summary = "Drawers, the open ones first")
    Paged<Drawer> list(Paging paging) {
        return store.all(paging);
    }

    @GetMapping("/{id}")
    @Requires(Permission.VIEW)
    @Operation(summary = "A drawer with its takings and counts")
    DrawerDetails get(@PathVariable long id) {
        return new DrawerDetails(store.get(id), store.totals(id), drawers.expected(id), store.counts(id));
    }

    @PostMapping
    @Operation(summary = "Open the caller's drawer")
    Drawer open(@RequestBody NewDrawer drawer) {
        return drawers.open(drawer.openingCash(), clock.today());
    }

    @PostMapping("/{id}/counts")
    @Operation(summary = "Record a count")
    DrawerCount count(@PathVariable long id, @RequestBody DrawerContents found) {
        return drawers.count(id, found);
    }

    @PostMapping("/{id}/close")
    @Operation(summary = "Close a drawer on its last count")
    Drawer close(@PathVariable long id, @RequestBody Drawers.Closing closing) {
        return drawers.close(id, closing.note(), clock.today());
    }
}
