package org.ratebook.formats.urdb;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Writes the final book: the draft's charges, with the record's names, sources and applicability. */
final class BookMetadata {
    private static final List<String> REMARKS =
            List.of("description", "basicinformationcomments", "energycomments", "demandcomments");
    private static final List<String> ATTRIBUTES =
            List.of("energyattrs", "demandattrs", "fixedattrs", "energykeyvals", "demandkeyvals", "fixedkeyvals");
    private static final Pattern AMOUNT = Pattern.compile("\\$ ?\\d[\\d,]*+(\\.\\d+)?");

    /** Fields that hold numbers but no price. */
    private static final Set<String> UNPRICED = Set.of(
            "_id",
            "eiaid",
            "revisions",
            "supersedes",
            "supercedes",
            "latest_update",
            "effectivedate",
            "demandunits",
            "peakkwcapacityhistory",
            "peakkwhusagehistory",
            "demandhist",
            "energyhist",
            "servicemin",
            "servicemax");

    private BookMetadata() {}

    static String write(UrdbRecord urdb, BookDraft draft, String bookId, ZoneId zone) {
        String name = or(urdb.text("name"), "Imported tariff");
        String record = ("OpenEI Utility Rate Database record " + urdb.text("label")).strip();
        YamlMapping book = new YamlMapping()
                .put("format", 1)
                .put("id", bookId)
                .put("name", name)
                .put("utility", or(urdb.text("utility"), "Not named in the record"))
                .put("zone", zone.normalized().equals(ZoneOffset.UTC) ? "UTC" : zone.getId())
                .put("include", "standard-inputs")
                .put(
                        "sources",
                        Stream.of(
                                        record + date(urdb, "startdate", ", from ") + date(urdb, "enddate", ", until "),
                                        urdb.text("uri"),
                                        urdb.text("source"))
                                .filter(source -> !source.isEmpty())
                                .toList());
        String applies = applies(urdb);
        String remarks = remarks(urdb);
        warnOfAttributes(urdb);
        urdb.warnOfUnread(UNPRICED);
        draft.addSectionsTo(book);
        book.put(
                "schedules",
                new YamlMapping()
                        .put(
                                UrdbImport.SCHEDULE,
                                new YamlMapping()
                                        .put("name", name)
                                        .put("applies", applies)
                                        .put("clause", record)
                                        .put(
                                                "reading",
                                                SafeText.plain(
                                                        "The database has no holidays and no proration, so a holiday is an ordinary day and any period is one month. "
                                                                + String.join(" ", urdb.warnings())))
                                        .put("charges", draft.charges())));
        return "# Imported from the OpenEI Utility Rate Database. Each clause names the record's field; its periods count from 0.\n"
                + remarks + "\n" + book.document();
    }

    private static String applies(UrdbRecord urdb) {
        return SafeText.plain(Stream.of(
                        urdb.text("sector"),
                        urdb.text("servicetype"),
                        urdb.text("voltagecategory"),
                        urdb.text("phasewiring"),
                        range(urdb, "peakkwcapacitymin", "peakkwcapacitymax", or(urdb.text("demandunits"), "kW")),
                        range(urdb, "peakkwhusagemin", "peakkwhusagemax", "kWh"),
                        range(urdb, "voltageminimum", "voltagemaximum", "V"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; ")));
    }

    private static String range(UrdbRecord urdb, String least, String most, String unit) {
        String bounds = (bound(urdb, least, " from ") + bound(urdb, most, " up to ")).strip();
        return bounds.isEmpty() ? "" : bounds + " " + unit;
    }

    private static String bound(UrdbRecord urdb, String field, String word) {
        return JsonValues.holdsNumber(urdb.get(field)) ? word + urdb.text(field).replaceFirst("\\.0+$", "") : "";
    }

    /** The record's prose goes at the top as comments. An amount that is found only there cannot be billed. */
    private static String remarks(UrdbRecord urdb) {
        StringBuilder comments = new StringBuilder();
        for (String field : REMARKS) {
            String text = urdb.text(field);
            Matcher amount = AMOUNT.matcher(text);
            if (amount.find()) {
                urdb.warn(field + " mentions " + SafeText.brief(amount.group())
                        + ". Amounts that are only in words are not billed; read it at the top of the book.");
            }
            if (!text.isEmpty()) {
                comments.append("#\n").append(YamlMapping.wrapped(field + ": " + text, "# "));
            }
        }
        return comments.toString();
    }

    /** Attributes are free text. Warns of any with a number that is not a period label, since it may be a price. */
    private static void warnOfAttributes(UrdbRecord urdb) {
        for (String field : ATTRIBUTES) {
            JsonNode attributes = urdb.get(field);
            for (JsonNode attribute : attributes.isArray() ? attributes : List.of(attributes)) {
                String text = attribute.toString();
                if (text.matches("(?s).*\\d.*")
                        && !text.matches("\\{(\"key\":)?\"TOU-[^\"]*\"(,\"val\")?:\"?\\d+\"?}")) {
                    urdb.warn(field + " " + SafeText.brief(text)
                            + " is not carried over: it is free text. Add it as a charge if it applies.");
                }
            }
        }
    }

    /** Formats a Unix time, given in seconds or, as JavaScript saves it, in milliseconds. */
    private static String date(UrdbRecord urdb, String field, String word) {
        String seconds = urdb.text(field).replaceFirst("\\.0+$", "").replaceFirst("^(\\d{9,10})\\d{3}$", "$1");
        return seconds.matches("\\d{1,10}")
                ? word + LocalDate.ofInstant(Instant.ofEpochSecond(Long.parseLong(seconds)), ZoneOffset.UTC)
                : "";
    }

    private static String or(String text, String otherwise) {
        return text.isEmpty() ? otherwise : text;
    }
}
