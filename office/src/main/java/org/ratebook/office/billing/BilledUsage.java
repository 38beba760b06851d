package org.ratebook.office.billing;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.usage.Usage;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.usage.MeterFile;
import org.ratebook.formats.usage.UsageOptions;
import org.ratebook.formats.usage.spreadsheet.MeterCsvWriter;
import org.ratebook.office.billing.rules.EarlierBills;
import org.ratebook.office.billing.sql.BillStore;
import org.ratebook.office.metering.Metering;
import org.springframework.stereotype.Component;

/** Reconstructs the usage that a bill was priced on. */
@Component
public record BilledUsage(BillStore bills, Metering metering) {

    /** Register quantities need no query; interval data takes a few queries. */
    public Usage of(Bill bill, BillPart part) {
        return EarlierBills.added(metered(bill, part), part.measured().history());
    }

    /** The usage of one service's parts on uncancelled bills, oldest first. Its interval data is read once for all. */
    public List<Usage> ofStanding(List<BillPart> parts) {
        List<BillingPeriod> recorded = parts.stream()
                .filter(part -> part.measured().intervals())
                .map(BillPart::period)
                .toList();
        Iterator<Usage> intervals = recorded.isEmpty()
                ? Collections.emptyIterator()
                : metering.intervals(parts.get(0).serviceId(), recorded).iterator();
        List<Usage> usages = new ArrayList<>(parts.size());
        for (BillPart part : parts) {
            Measurements measured = part.measured();
            usages.add(EarlierBills.added(
                    measured.intervals() ? intervals.next() : Usage.of(measured.registers()), measured.history()));
        }
        return usages;
    }

    private Usage metered(Bill bill, BillPart part) {
        if (!part.measured().intervals()) {
            return Usage.of(part.measured().registers());
        }
        if (!bill.cancelled()) {
            return metering.intervals(
                    part.serviceId(), part.period().from(), part.period().to());
        }
        String kept = bills.savedIntervals(bill.id(), part.serviceId());
        InputFile file = InputFile.of("intervals.csv", kept.getBytes(StandardCharsets.UTF_8));
        return new Usage(MeterFile.read(file, UsageOptions.in(ZoneOffset.UTC)).series(), Map.of());
    }

    /** Saves a bill's interval data before it is cancelled, because metering may then correct the originals. */
    void keep(Bill standing, BillPart part) {
        if (part.measured().intervals()) {
            StringWriter text = new StringWriter();
            MeterCsvWriter.write(of(standing, part).series(), ZoneOffset.UTC, text);
            bills.saveIntervals(standing.id(), part.serviceId(), text.toString());
        }
    }
}
