package org.ratebook.engine.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.engine.terms.NoticeRule.Delivery.CALL;
import static org.ratebook.engine.terms.NoticeRule.Delivery.DELIVERY;
import static org.ratebook.engine.terms.NoticeRule.Delivery.EMAIL;
import static org.ratebook.engine.terms.NoticeRule.Delivery.FAILED_CONTACT;
import static org.ratebook.engine.terms.NoticeRule.Delivery.MAIL;
import static org.ratebook.engine.terms.NoticeRule.Delivery.POSTING;
import static org.ratebook.engine.testing.Books.HOME;
import static org.ratebook.engine.testing.Books.ISLAND;
import static org.ratebook.engine.testing.Books.NEEDLES;
import static org.ratebook.engine.testing.Books.SHOP;
import static org.ratebook.engine.testing.Books.VERNON;
import static org.ratebook.engine.testing.Books.VICTORVILLE;
import static org.ratebook.engine.testing.Books.VICTORVILLE_GAS;
import static org.ratebook.engine.testing.Books.book;
import static org.ratebook.engine.testing.Books.clauses;
import static org.ratebook.engine.testing.Books.day;
import static org.ratebook.engine.testing.Books.money;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.terms.NoticeRule;
import org.ratebook.engine.testing.Story;

class NoticeTimelineTest {

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, commercial, 01-25 shut-off; 02-06 final, 02-10",
        "victorville-gas, commercial, 01-25 shut-off; 02-06 final, 02-10",
        "victorville-electric, residential, 01-25 shut-off; 02-06 final; 02-06 final, 02-10",
        "vernon-gas, commercial, 01-26 shut-off; 02-05 final, 02-09",
        "vernon-gas, residential, 01-26 shut-off; 02-05 final; 02-05 final, 02-11",
        "needles-electric, commercial, 01-25 late; 01-25 stop-loss; 02-09 shut-off, 02-25",
        "needles-electric, residential, 01-25 late; 01-25 stop-loss; 02-09 shut-off; 02-20 final, 02-25",
        "island-energy-gas, residential, 01-26 shut-off; 02-06 final, 02-11",
        "island-energy-gas, municipal, 01-31 shut-off; 02-13 final, 02-17",
        "island-energy-gas, state, 02-25 shut-off; 03-10 final, 03-13"
    })
    void anUnpaidBillGetsEachNoticeOnItsDayAndServiceMayGoOnTheDayNamed(
            String book, String customerClass, String timeline, String first) {
        Story story = new Story(book, customerClass).through("03-31");
        String eve = day(first).minusDays(1).toString();

        assertThat(story.timeline()).isEqualTo(timeline);
        assertThat(story.notices)
                .filteredOn(notice -> notice.given().notBefore() != null)
                .isNotEmpty()
                .allSatisfy(notice -> assertThat(notice.given().notBefore()).isEqualTo(day(first)));
        assertThat(story.guard(eve).allowed()).isFalse();
        assertThat(story.guard(eve).firstLawfulDay()).isEqualTo(day(first));
        assertThat(story.guard(first).allowed()).isTrue();
        assertThat(story.guard(first).subjects()).containsExactly("january");
    }

    @ParameterizedTest
    @ValueSource(strings = {VICTORVILLE, VICTORVILLE_GAS, VERNON, NEEDLES, ISLAND})
    void whateverTheHouseholdTheTimelineGivesAllThatTheGuardAsksAndAHomeHasItsFifteenDays(String book) {
        Random random = new Random(book.hashCode());
        for (int household = 0; household < 20; household++) {
            Story story = new Story(book, HOME);
            Arrays.stream(Circumstance.values())
                    .filter(circumstance -> circumstance != Circumstance.ACCEPTS_INSTALLMENTS && random.nextBoolean())
                    .forEach(story.circumstances::add);

            story.through("03-31");

            LocalDate mailed = story.notices.stream()
                    .map(Notice::given)
                    .filter(given -> given.kind().equals("shut-off") && given.by() == MAIL)
                    .findFirst()
                    .orElseThrow()
                    .on();
            assertThat(story.guard("03-31").objections())
                    .as("%s", story.circumstances)
                    .isEmpty();
            assertThat(story.guard(mailed.plusDays(15).toString()).allowed()).isFalse();
        }
    }

    @Test
    void payingTheOlderOfTwoBillsDoesNotCarryItsNoticesOver() {
        Story story = new Story(ISLAND, SHOP).bill("february", "02-05", "200").through("02-25");
        assertThat(story.guard("02-25").allowed()).isTrue();

        story.debts.remove(0);
        story.through("03-31");

        assertThat(story.timeline()).endsWith("02-26 shut-off; 03-13 final");
        assertThat(story.guard("03-13").allowed()).isFalse();
        assertThat(story.guard("03-16").allowed()).isTrue();
    }

    @Test
    void aNoticeCannotBeGivenBeforeItsFirstDay() {
        Story story = new Story(NEEDLES, HOME);

        assertThatThrownBy(() -> story.give("02-08", "shut-off", MAIL)).hasMessageContaining("no 'shut-off' notice");
        assertThatThrownBy(() -> story.give("02-09", "final", CALL)).hasMessageContaining("no 'final' notice");
    }

    @Test
    void aWeeklyBillToAHomeWaitsForTheStatesNineteenDays() {
        Story story = new Story(VERNON, HOME);
        story.debts.set(0, new Debt("weekly", day("01-05"), day("01-10"), money("50")));

        assertThat(story.through("01-24").timeline()).isEqualTo("01-24 shut-off");
    }

    @Test
    void anEmailDoesForABusinessButAHomeMustAlsoBeMailed() {
        Story shop = new Story(VICTORVILLE, SHOP);
        Story home = new Story(VICTORVILLE, HOME);
        shop.give("01-25", "shut-off", EMAIL);
        home.give("01-25", "shut-off", EMAIL);

        assertThat(shop.due("01-25")).isEmpty();
        assertThat(home.due("01-25"))
                .singleElement()
                .extracting(DueNotice::ways)
                .isEqualTo(List.of(MAIL));
    }

    @Test
    void aCallNeedsOneDayAndAPostingTwo() {
        Story called = new Story(ISLAND, SHOP).through("01-26");
        Story posted = new Story(ISLAND, SHOP).through("01-26");
        called.give("02-10", "final", CALL);
        posted.give("02-10", "final", POSTING);

        assertThat(called.guard("02-11").firstLawfulDay()).isEqualTo(day("02-12"));
        assertThat(posted.guard("02-11").firstLawfulDay()).isEqualTo(day("02-13"));
    }

    @Test
    void aPostingDoesForAHomeOnlyOnceSomeoneHasTriedToCall() {
        Story story = new Story(ISLAND, HOME).through("01-26");
        story.give("02-06", "final", POSTING);
        assertThat(clauses(story.guard("02-11").objections())).containsExactly("Public Utilities Code 10010.1");

        story.give("02-09", "final", FAILED_CONTACT);
        assertThat(story.guard("02-11").allowed()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"victorville-electric, DELIVERY, 10.00", "victorville-electric, MAIL,", "victorville-gas, DELIVERY,"})
    void onlyADeliveredElectricFinalNoticeCostsTenDollars(String book, NoticeRule.Delivery by, String fee) {
        Notice notice = new Story(book, SHOP).through("01-25").give("02-06", "final", by);

        assertThat(notice.fee() == null ? null : notice.fee().amount().toString())
                .isEqualTo(fee);
    }

    @Test
    void aMasterMeterPostedOnTheFifthDayKeepsTheDateButOnTheSixthStartsAgain() {
        Story fifth = new Story(VICTORVILLE, SHOP, Circumstance.MASTER_METER);
        Story sixth = new Story(VICTORVILLE, SHOP, Circumstance.MASTER_METER);
        fifth.give("01-25", "shut-off", MAIL);
        sixth.give("01-25", "shut-off", MAIL);
        fifth.give("01-30", "tenants", POSTING);
        sixth.give("01-31", "tenants", POSTING);

        fifth.give("02-06", "final", DELIVERY);
        assertThat(fifth.guard("02-10").allowed()).isTrue();
        assertThat(sixth.due("01-31")).extracting(DueNotice::kind).containsExactly("shut-off");
        assertThat(sixth.give("01-31", "shut-off", MAIL).given().notBefore()).isEqualTo(day("02-17"));
    }

    @Test
    void tenantsGetTenDaysOrFifteenOnAMasterMeterInSixLanguages() {
        Story single = new Story(VERNON, SHOP, Circumstance.TENANTS);
        Story master = new Story(VERNON, SHOP, Circumstance.TENANTS, Circumstance.MASTER_METER);

        assertThat(single.through("02-09").guard("02-09").allowed()).isTrue();
        assertThat(master.through("02-09").guard("02-09").firstLawfulDay()).isEqualTo(day("02-11"));
        assertThat(master.notices.get(1).languages()).hasSize(6).contains("Tagalog");
        assertThat(master.notices.get(1).given().by()).isEqualTo(POSTING);
    }

    @Test
    void theStopLossWarningWaitsForAMonthsBilling() {
        Story story = new Story(NEEDLES, SHOP);
        story.debts.set(0, new Debt("january", day("01-05"), day("01-24"), money("199.99")));

        assertThat(story.through("01-31").timeline()).isEqualTo("01-25 late");
    }

    @Test
    void aHomesNoticeSaysAllThatTheLawWantsAndKeepsTheCustomersNameAsText() {
        Notice notice = new Story(VERNON, HOME).give("01-26", "shut-off", MAIL);

        String text = notice.text(book(VERNON), "A {arrears} $1", "12 Elm St").stream()
                .map(Paragraph::text)
                .collect(Collectors.joining(" "));

        assertThat(text)
                .contains("A {arrears} $1", "12 Elm St", "$200.00", "February 10, 2026", "(213) 583-8811")
                .contains("investigate", "installments", "aid", "under protest");
    }
}
