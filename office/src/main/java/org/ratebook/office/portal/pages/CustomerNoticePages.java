package org.ratebook.office.portal.pages;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.office.collections.IssuedNotice;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.collections.Protection;
import org.ratebook.office.collections.Protections;
import org.ratebook.office.collections.files.NoticePdfs;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.portal.CustomerRequests;
import org.ratebook.office.portal.CustomerVisit;
import org.ratebook.office.portal.Login;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** A customer's notices, and the third party who is sent a copy before a shut-off. */
@Controller
@RequestMapping(CustomerVisit.PATH)
@OpenRoute(CustomerVisit.GUARD)
record CustomerNoticePages(Notices notices, NoticePdfs pdfs, Protections protections, OfficeClock clock) {

    @GetMapping("/notices")
    ModelAndView list(CustomerVisit visit, Paging paging) {
        return visit.page(
                "portal/notices", "notices", notices.of(visit.account().id(), paging));
    }

    @GetMapping("/notices/{notice}/pdf")
    ResponseEntity<byte[]> pdf(CustomerVisit visit, @PathVariable long notice) {
        IssuedNotice own = visit.own(() -> notices.get(notice), IssuedNotice::accountId);
        return Downloads.pdf("notice-" + own.id() + ".pdf", pdfs.pdf(own.id()));
    }

    @GetMapping("/third-party")
    ModelAndView thirdPartyPage(CustomerVisit visit) {
        return visit.page("portal/thirdParty", "party", named(visit).orElse(null));
    }

    record ThirdParty(String name, String address, @Nullable String email) {}

    @PostMapping("/third-party")
    ModelAndView name(CustomerVisit visit, @Form ThirdParty form) {
        var party = new Protections.NewProtection(
                Circumstance.THIRD_PARTY,
                null,
                null,
                "Named by the customer in the portal",
                CustomerRequests.checkLength("name", form.name()),
                CustomerRequests.checkLength("address", form.address()),
                form.email() == null ? null : Login.checked(form.email()));
        protections.add(visit.account().id(), party, clock.today());
        return Pages.done("We have added " + form.name() + ".", visit.to("/third-party"));
    }

    @PostMapping("/third-party/end")
    ModelAndView end(CustomerVisit visit) {
        named(visit)
                .ifPresent(
                        party -> protections.end(party.id(), "Removed by the customer in the portal", clock.today()));
        return Pages.done("From tomorrow, they will get no more notices.", visit.to("/third-party"));
    }

    private Optional<Protection> named(CustomerVisit visit) {
        return protections.of(visit.account().id()).stream()
                .filter(protection -> protection.kind() == Circumstance.THIRD_PARTY && protection.until() == null)
                .findFirst();
    }
}
