package org.ratebook.office.accounts.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceTerms;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.testing.OfficeTest;
import org.springframework.beans.factory.annotation.Autowired;

class ServiceImporterTest extends OfficeTest {
    private static final String TOWN = """
            account,name,class,book,schedule,meter,cycle,start,reading,address,joint-holder,combine-with,multiplier,Three Phase,lamps.led-52
            0042,Ana Ruiz,residential,needles-electric,rate-one,B2,5,2024-01-05,7,12 Elm St,Ben Ruiz,007,,,
            0042,Ana Ruiz,residential,needles-electric,rate-one,007,5,2024-01-05,1000,12 Elm St,Ben Ruiz,,,,
            0042,Ana Ruiz,residential,island-energy-gas,gs-1,G1,5,2024-01-05,20,12 ELM ST.,,,,,
            77,Corner Shop,Large Commercial,victorville-electric,small,E9,28,2024-01-28,,,,,40,yes,
            9,City Lights,municipal,victorville-electric,street-lighting,,1,2024-01-01,,,,,,,12
            """;

    @Autowired
    Accounts accounts;

    @Autowired
    Services services;

    @Test
    void oneFileBringsJointHoldersSeveralServicesCombinedMetersAndUnmeteredOnes() {
        importText("services", TOWN);

        Account ruiz = accounts.get("0042");
        List<ServiceDetails> home = services.ofAccount(ruiz.id());
        assertThat(ruiz.name()).isEqualTo("Ana Ruiz and Ben Ruiz");
        assertThat(ruiz.mailingAddress()).isEqualTo("12 Elm St");
        assertThat(home)
                .hasSize(2)
                .allMatch(details ->
                        details.service().premisesId() == home.get(0).service().premisesId()
                                && !details.service().established());
        assertThat(home.get(0).installations())
                .extracting(MeterInstallation::meter)
                .containsExactly("007", "B2");
        assertThat(only("77").terms().get(0).inputs()).isEqualTo(Map.of("three-phase", "true"));
        assertThat(only("77").installations().get(0).multiplier()).isEqualByComparingTo("40");
        assertThat(only("9").terms().get(0).inputs()).isEqualTo(Map.of("lamps.led-52", "12"));
        assertThat(only("9").installations()).isEmpty();
        assertAuditClean();
    }

    @Test
    void repeatingTheFileChangesNothingEvenAfterAClerksEdit() {
        assertThat(importText("services", TOWN))
                .extracting("added", "unchanged")
                .containsExactly(5L, 0L);
        accounts.changeContact("0042", new Contact("PO Box 1", null, null, false));

        assertThat(importText("services", TOWN))
                .extracting("added", "changed", "unchanged")
                .containsExactly(0L, 0L, 5L);
        assertThat(accounts.get("0042").mailingAddress()).isEqualTo("PO Box 1");
    }

    @Test
    void aFileAsASpreadsheetAbroadSavesItGivesTheSameService() {
        importText("services", """
                Services to bring over;;;;;;;;;
                ;;;;;;;;;
                Account;Name;Class;Book;Schedule;Meter;Cycle;Start;Multiplier;Meter Factor
                0042;Café Olé;Commercial;Victorville-Gas;Commercial;007;25;25.01.2024;2,5;100,0
                """);

        ServiceDetails service = only("0042");
        assertThat(service.terms())
                .containsExactly(
                        new ServiceTerms(LocalDate.parse("2024-01-25"), "commercial", Map.of("meter-factor", "100")));
        assertThat(service.installations().get(0).multiplier()).isEqualByComparingTo("2.5");
    }

    @Test
    void aRowThatContradictsTheOfficeIsRejected() {
        importText("services", TOWN);

        assertThatThrownBy(() -> importText(
                        "services",
                        TOWN.replace(",20,", ",21,").replace(",40,", ",80,").replace("City Lights", "Town Lights")))
                .message()
                .contains(
                        "line 4: Meter G1 already has another read",
                        "line 5: This service is already there with the multiplier 40, not 80",
                        "line 6: Account 9 is held by City Lights");
    }

    @Test
    void everyBadRowIsListedWithItsLineAndNothingIsKept() {
        assertThatThrownBy(() -> importText("services", """
                account,name,class,book,schedule,meter,cycle,start,reading,email,three-phse
                1,Good,residential,needles-electric,rate-one,A,1,2024-01-01,0,,
                2,Cycle,residential,needles-electric,rate-one,B,29,2024-01-01,0,,
                3,Class,household,needles-electric,rate-one,C,1,2024-01-01,0,,
                4,Book,residential,needles-gas,rate-one,D,1,2024-01-01,0,,
                5,Schedule,residential,needles-electric,rate-on,E,1,2024-01-01,0,,
                6,Taken,residential,needles-electric,rate-one,A,1,2024-01-01,0,,
                7,No meter,residential,needles-electric,rate-one,,1,2024-01-01,,,
                8,Mail,residential,needles-electric,rate-one,F,1,2024-01-01,0,nobody,
                9,Input,commercial,victorville-electric,small,G,1,2024-01-01,0,,yes
                10,Reading,residential,needles-electric,rate-one,H,1,2024-01-01,-1,,
                """))
                .message()
                .doesNotContain("line 2:")
                .contains(
                        "line 3:",
                        "1 to 28",
                        "line 4:",
                        "line 5:",
                        "line 6:",
                        "Did you mean 'rate-one'",
                        "line 7: Meter A serves account 1",
                        "line 8:",
                        "line 9:",
                        "not an e-mail address",
                        "line 10:",
                        "Did you mean 'three-phase'",
                        "line 11: No meter shows -1");
        assertThat(accounts.find("1")).isEmpty();
    }

    private ServiceDetails only(String number) {
        return services.ofAccount(accounts.get(number).id()).get(0);
    }
}
