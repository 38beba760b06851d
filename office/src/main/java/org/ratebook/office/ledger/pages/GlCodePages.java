package org.ratebook.office.ledger.pages;

import org.jspecify.annotations.Nullable;
import org.ratebook.office.ledger.GlCodes;
import org.ratebook.office.ledger.GlCodes.GlCode;
import org.ratebook.office.ledger.sql.GlCodeStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.ADMINISTER)
record GlCodePages(GlCodes codes, GlCodeStore store) {
    @GetMapping("/ledger/codes")
    @Requires(Permission.VIEW)
    @MenuItem(section = Section.MONEY, order = 90, label = "Ledger codes", shownTo = Permission.AUDIT)
    ModelAndView list(@RequestParam(required = false) @Nullable String edit) {
        var all = store.all();
        ModelAndView page = Pages.show("ledger/codes", "codings", all);
        all.stream()
                .filter(coding -> coding.takes().glAccount().equals(edit))
                .forEach(coding -> page.addObject("editing", coding));
        return page;
    }

    @PostMapping("/ledger/codes")
    ModelAndView set(@Form GlCode code) {
        codes.set(code);
        return Pages.done(code.glAccount() + " now has the code " + code.code() + ".", "/ledger/codes");
    }

    @PostMapping("/ledger/codes/clear")
    ModelAndView clear(@RequestParam String glAccount) {
        codes.clear(glAccount);
        return Pages.done(glAccount + " no longer has a code of its own.", "/ledger/codes");
    }
}
