package org.ratebook.office.payments.pages;

import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.payments.Drawer;
import org.ratebook.office.payments.DrawerContents;
import org.ratebook.office.payments.Drawers;
import org.ratebook.office.payments.sql.DrawerStore;
import org.ratebook.office.payments.sql.PaymentStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.TAKE_PAYMENTS)
record DrawerPages(Drawers drawers, PaymentStore payments, OfficeClock clock, DrawerStore store) {

    /** A drawer opened while a customer waits leads back to that {@code account}'s payment. */
    record Opening(Money openingCash, @Nullable String account) {}

    @GetMapping("/drawers")
    @Requires(Permission.VIEW)
    @MenuItem(section = Section.MONEY, order = 20, label = "Cash drawers")
    ModelAndView list(Paging paging) {
        return Pages.show("payments/drawers", "drawers", store.all(paging))
                .addObject("own", drawers.own().orElse(null));
    }

    @PostMapping("/drawers")
    ModelAndView open(@Form Opening opening) {
        Drawer drawer = drawers.open(opening.openingCash(), clock.today());
        return opening.account() == null
                ? Pages.done("Drawer opened.", "/drawers/{id}", drawer.id())
                : Pages.done("Drawer opened.", "/accounts/{number}/pay", opening.account());
    }

    @GetMapping("/drawers/{id}")
    @Requires(Permission.VIEW)
    ModelAndView show(@PathVariable long id, Paging paging) {
        Drawer drawer = store.get(id);
        return Pages.show("payments/drawer", "drawer", drawer, "payments", payments.inDrawer(id, paging))
                .addObject("totals", store.totals(id))
                .addObject("expected", drawers.expected(id))
                .addObject("counts", store.counts(id))
                .addObject("current", drawers.currentCount(id).orElse(null))
                .addObject("mayBalance", drawer.closedOn() == null && drawers.mayBalance(drawer));
    }

    @PostMapping("/drawers/{id}/count")
    ModelAndView count(@PathVariable long id, @Form DrawerContents found) {
        drawers.count(id, found);
        return Pages.done("Count recorded.", "/drawers/{id}", id);
    }

    @PostMapping("/drawers/{id}/close")
    ModelAndView close(@PathVariable long id, @Form Drawers.Closing closing) {
        drawers.close(id, closing.note(), clock.today());
        return Pages.done("Drawer closed.", "/drawers/{id}", id);
    }
}
