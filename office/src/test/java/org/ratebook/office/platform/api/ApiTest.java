package org.ratebook.office.platform.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Reply;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

class ApiTest extends OfficeTest {
    private static final String GIFT = """
            {"id": "g1", "amount": "12.50", "on": "2024-03-01", "tone": "good", "share": 0.10}""";

    private Reply give(String json, String key) {
        return as(Role.CASHIER).postJson("/api/v1/gifts", json, "Idempotency-Key", key);
    }

    @Test
    void decimalsAreStringsAndChoicesAreWords() {
        JsonNode gift = as(Role.CASHIER).postJson("/api/v1/gifts", GIFT).json();
        assertThat(Stream.of("amount", "share", "on", "tone")
                        .map(name -> gift.get(name).stringValue()))
                .containsExactly("12.50", "0.10", "2024-03-01", "good");
    }

    @Test
    void everyBadFieldIsReportedAsProblemDetails() {
        Reply reply = as(Role.CASHIER).postJson("/api/v1/gifts", """
                {"amount": "1.005", "on": "soon", "tone": "good", "tags": [1, "x"], "giver": {}, "amuont": 1}""");
        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.json().get("problems").findValuesAsString("where"))
                .containsExactly("id", "amount", "on", "giver.name", "tags[1]", "amuont");
    }

    @Test
    void aLongListOfBadItemsIsRefusedWithTheFirstHundred() {
        String gift = GIFT.replace("}", ", \"tags\": [" + "\"x\",".repeat(5000) + "1]}");

        Reply reply = as(Role.CASHIER).postJson("/api/v1/gifts", gift);

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.json().get("problems").findValuesAsString("where"))
                .hasSize(101)
                .endsWith("tags[99]", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"id\": |400",
                "''|400",
                "{\"id\": 1, \"id\": 2}|400",
                "[]|422",
                "null|422",
                "{\"id\": \"a\\u0000\"}|422"
            })
    void aMalformedBodyIsTheCallersProblem(String body, int status) {
        assertThat(as(Role.CASHIER)
                        .postJson("/api/v1/gifts", body)
                        .json()
                        .get("status")
                        .intValue())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "/api/v1/nothing,404",
        "/api/v1/tasks/9,404",
        "/api/v1/tasks/x,404",
        "/api/v1/imports/gifts,405",
        "/api/v1/gifts?size=1001,422",
        "/api/v1/gifts?page=0,422"
    })
    void everyFailureIsProblemDetails(String path, int status) {
        Reply reply = as(Role.CLERK).get(path);
        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.json().get("detail").stringValue()).isNotBlank();
    }

    @Test
    void listsComeInPages() {
        importText("gifts", "id,amount\na,1\nb,1\nc,1\nd,1\n");
        assertThat(as(Role.AUDITOR).get("/api/v1/gifts?size=2").body()).isEqualTo("""
                {"items":["a","b"],"page":1,"size":2,"more":true}""");
        assertThat(as(Role.AUDITOR).get("/api/v1/gifts?size=2&page=2").body()).isEqualTo("""
                {"items":["c","d"],"page":2,"size":2,"more":false}""");
    }

    @Test
    void aRepeatUnderOneKeyGetsTheFirstAnswer() {
        Reply first = give(GIFT, "k1");
        Reply repeat = give(GIFT, "k1");
        assertThat(List.of(first.status(), repeat.status())).containsOnly(201);
        assertThat(repeat.body()).isEqualTo(first.body());
        assertThat(repeat.header("Idempotent-Replayed")).isEqualTo("true");
        assertThat(give(GIFT, "k2").text()).contains("already there");
    }

    @Test
    void aRepeatThatDiffersIsRefused() {
        give(GIFT, "k1");
        assertThat(give(GIFT.replace("g1", "g2"), "k1").text()).contains("used for a different request");
        assertThat(exportText("gifts")).isEqualTo("id,amount\ng1,12.50\n");
    }

    @Test
    void aRefusedRequestGivesItsKeyBack() {
        assertThat(give("{}", "k1").status()).isEqualTo(422);
        assertThat(give(GIFT, "k1").status()).isEqualTo(201);
    }

    @Test
    void oneCallersKeyMeansNothingToAnother() {
        give(GIFT, "k1");
        assertThat(as(Role.AUDITOR)
                        .postJson("/api/v1/gifts", GIFT, "Idempotency-Key", "k1")
                        .status())
                .isEqualTo(403);
    }

    @Test
    void requestsAtOnceUnderOneKeyAreCarriedOutOnce() {
        as(Role.CASHIER).get("/api/v1/gifts");
        assertThat(atOnce(6, () -> give(GIFT, "k1").status())).contains(201).isSubsetOf(201, 409);
    }

    @Test
    void aRepeatedUploadIsKnownByItsContent() {
        Function<String, Reply> upload = csv -> as(Role.CLERK)
                .send(as(Role.CLERK)
                        .uploading("/api/v1/imports/gifts", "gifts.csv", csv.getBytes(UTF_8))
                        .header("Idempotency-Key", "file"));
        assertThat(upload.apply("id,amount\na,1\n").json().at("/result/added").intValue())
                .isEqualTo(1);
        assertThat(upload.apply("id,amount\na,1\n").header("Idempotent-Replayed"))
                .isEqualTo("true");
        assertThat(upload.apply("id,amount\nb,1\n").status()).isEqualTo(422);
    }

    @Test
    void theDescriptionTellsTheConventions() {
        JsonNode description = visitor().get("/v3/api-docs").json();
        JsonNode gift = description.at("/components/schemas/Gift");
        assertThat(gift.at("/properties/amount/type").stringValue()).isEqualTo("string");
        assertThat(gift.at("/properties/tone/enum").toString()).contains("\"warning\"");
        assertThat(gift.get("required").valueStream().map(JsonNode::stringValue))
                .containsExactlyInAnyOrder("id", "amount", "on", "tone");
        JsonNode paths = description.get("paths");
        assertThat(paths.propertyNames()).allMatch(path -> path.startsWith("/api/v1/"));
        assertThat(paths.get("/api/v1/gifts").at("/post/parameters").findValuesAsString("name"))
                .containsExactly("Idempotency-Key");
        assertThat(paths.get("/api/v1/changes").at("/get/parameters").findValuesAsString("name"))
                .containsExactlyInAnyOrder("who", "kind", "subject", "page", "size");
    }

    @RestController
    @Requires(Permission.VIEW)
    static class Namesake {
        record Giver(long rank) {}

        @GetMapping("/api/v1/givers")
        Paged<Giver> givers(Paging paging) {
            return paging.of(List.of(new Giver(1)));
        }
    }

    @Test
    void twoRecordsOfOneNameAreBothDescribed() {
        JsonNode schemas = visitor().get("/v3/api-docs").json().at("/components/schemas");
        assertThat(schemas.propertyStream()
                        .filter(schema -> schema.getKey().matches("(?!Paged).*Giver"))
                        .map(schema -> schema.getValue()
                                .get("properties")
                                .propertyNames()
                                .toString()))
                .containsExactlyInAnyOrder("[email, name]", "[rank]");
    }

    @Test
    void healthIsPublicAndTheRestOfTheActuatorIsNotThere() {
        assertThat(visitor().get("/actuator/health").json().get("status").stringValue())
                .isEqualTo("UP");
        assertThat(as(Role.ADMINISTRATOR).get("/actuator/env").status()).isEqualTo(404);
    }
}
