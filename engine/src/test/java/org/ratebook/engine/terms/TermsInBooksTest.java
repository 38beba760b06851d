package org.ratebook.engine.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.engine.testing.Books.ISLAND;
import static org.ratebook.engine.testing.Books.NEEDLES;
import static org.ratebook.engine.testing.Books.SHOP;
import static org.ratebook.engine.testing.Books.VERNON;
import static org.ratebook.engine.testing.Books.VICTORVILLE;
import static org.ratebook.engine.testing.Books.VICTORVILLE_GAS;
import static org.ratebook.engine.testing.Books.ask;
import static org.ratebook.engine.testing.Books.book;
import static org.ratebook.engine.testing.Books.day;
import static org.ratebook.engine.testing.Books.money;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Example;
import org.ratebook.engine.collections.LateCharges;
import org.ratebook.engine.collections.NoticeTimeline;
import org.ratebook.engine.collections.ReturnedPayments;
import org.ratebook.engine.collections.ShutOffFacts;
import org.ratebook.engine.collections.ShutOffGuard;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.testing.Story;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.formats.book.BookReader;
import org.ratebook.formats.book.Shelf;

class TermsInBooksTest {

    @ParameterizedTest
    @ValueSource(strings = {VICTORVILLE, VICTORVILLE_GAS, VERNON, NEEDLES, ISLAND})
    void everyBookReproducesItsWorkedRules(String id) {
        assertThat(book(id).examples())
                .filteredOn(Example.OfRule.class::isInstance)
                .hasSizeGreaterThan(10);
        assertThat(BookReader.of(Shelf.standard().files(id)).failedExamples()).isEmpty();
    }

    @Test
    void aUtilityCanChooseNotToChargeWhatItMay() {
        Book lenient = vernonWith("billing.yaml", "may-charge: true", "may-charge: false");
        RuleContext context = RuleContext.of(lenient, SHOP, day("01-26"));
        LateCharges.Owed bill = new LateCharges.Owed("january", LateCharges.Kind.BILL, day("01-25"), money("100"));

        assertThat(LateCharges.on(context, List.of(bill))).isEmpty();
        assertThat(ReturnedPayments.fees(context, 0)).isEmpty();
        assertThat(ReturnedPayments.fees(ask(VERNON, SHOP, "01-26"), 0).get(0).discretionary())
                .isTrue();
    }

    @Test
    void aBookWithoutTermsChargesNothingAndShutsNobodyOff() {
        Book bare = BookReader.read(
                BookFiles.of(Map.of(BookFiles.MAIN, "{id: bare, name: Bare, utility: Bare, zone: America/Denver}")));
        RuleContext context = RuleContext.of(bare, SHOP, day("03-02"));
        ShutOffFacts overdue = new Story(VERNON, SHOP).facts();

        assertThat(Fees.on(context, Fee.Occasion.ESTABLISHMENT)).isEmpty();
        assertThat(NoticeTimeline.due(context, overdue)).isEmpty();
        assertThatThrownBy(() -> ShutOffGuard.ask(context, overdue, "non-payment"))
                .hasMessageContaining("the book bare has no 'shut-off'");
    }

    @Test
    void aSingleDayOfClosureIsNoBusinessDay() {
        Book closed = vernonWith("billing.yaml", "holidays: federal", "holidays: federal\n    closed-on: [2026-01-06]");

        assertThat(RuleContext.of(closed, SHOP, day("01-05")).officeDays().plusBusinessDays(day("01-05"), 3))
                .isEqualTo(day("01-12"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "collections.yaml | grounds: [unsafe-equipment, detrimental] | grounds: [unsafe-equipment] | no notice is always required for the ground 'detrimental'",
                "collections.yaml | {mail: 10 days} | {mail: ten days} | 'ten days' is not a length of time",
                "collections.yaml | {pay-by} | {pay-buy} | Did you mean 'pay-by'?",
                "collections.yaml | when: dispute-paid | when: dispute-payd | Did you mean 'dispute-paid'?",
                "reviews.yaml | id: meter-test | id: meter-tst | there is no fee 'meter-tst'",
                "billing.yaml | - {after: 20 days, clause: Rule 9.C} | \"\" | some bills have no due date"
            })
    void aMistakeInTheTermsIsReportedWithItsPlace(String file, String right, String wrong, String message) {
        assertThatThrownBy(() -> vernonWith(file, right, wrong))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(file + ", line ")
                .hasMessageContaining(message);
    }

    private static Book vernonWith(String file, String text, String replacement) {
        Map<String, String> files = new HashMap<>(Shelf.standard().files(VERNON).files());
        assertThat(files.get(file)).contains(text);
        files.put(file, files.get(file).replace(text, replacement));
        return BookReader.read(BookFiles.of(files));
    }
}
