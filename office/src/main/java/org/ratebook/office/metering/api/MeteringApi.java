package org.ratebook.office.metering.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.metering.Estimates;
import org.ratebook.office.metering.NewRead;
import org.ratebook.office.metering.PastUsage;
import org.ratebook.office.metering.Read;
import org.ratebook.office.metering.ReadResult;
import org.ratebook.office.metering.ReadReview;
import org.ratebook.office.metering.ReadReviews;
import org.ratebook.office.metering.Reads;
import org.ratebook.office.metering.ReviewReason;
import org.ratebook.office.metering.UsageHistory;
import org.ratebook.office.metering.sql.ReviewStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Reads, usage and the review queue, for other systems. Files go to the imports. */
@RestController
@RequestMapping("/api/v1")
@Requires(Permission.ENTER_READS)
@Tag(name = "Metering")
record MeteringApi(
        Services services,
        Reads reads,
        Estimates estimates,
        ReadReviews reviews,
        ReviewStore queue,
        UsageHistory history) {
    private static final int MOST_LISTED = 120;

    record MeterReads(MeterInstallation meter, List<Read> reads) {}

    record EstimatedDay(LocalDate date) {}

    record CorrectedRead(@Nullable BigDecimal reading, Map<String, BigDecimal> registers) {}

    @PostMapping("/reads")
    @Operation(summary = "Enter a register read")
    ReadResult enter(@RequestBody NewRead read) {
        return reads.enter(read);
    }

    @GetMapping("/services/{id}/reads")
    @Requires(Permission.VIEW)
    @Operation(summary = "The newest 120 reads of each of a service's meters")
    List<MeterReads> reads(@PathVariable long id) {
        return services.get(id).installations().stream()
                .map(meter -> new MeterReads(meter, reads.latest(meter, MOST_LISTED)))
                .toList();
    }

    @GetMapping("/services/{id}/usage")
    @Requires(Permission.VIEW)
    @Operation(summary = "What a service used in its last 120 periods, oldest first")
    List<PastUsage> usage(@PathVariable long id) {
        return history.latest(services.get(id).id(), LocalDate.MAX, MOST_LISTED);
    }

    @PostMapping("/services/{id}/estimate")
    @Operation(summary = "Estimate a service's read for a day")
    List<MeterReads> estimateRead(@PathVariable long id, @RequestBody EstimatedDay day) {
        estimates.estimate(id, day.date());
        return reads(id);
    }

    @GetMapping("/reviews")
    @Requires(Permission.VIEW)
    @Operation(summary = "What waits in the review queue, oldest first")
    Paged<ReadReview> waiting(@RequestParam(required = false) @Nullable ReviewReason concern, Paging paging) {
        return queue.waiting(concern, paging);
    }

    @PostMapping("/reviews/{id}/accept")
    @Operation(summary = "Take a read, a missing read or a gap as it stands")
    ReadReview accept(@PathVariable long id) {
        reviews.accept(id);
        return queue.get(id);
    }

    @PostMapping("/reviews/{id}/correct")
    @Operation(summary = "Give the right reading")
    ReadReview correct(@PathVariable long id, @RequestBody CorrectedRead read) {
        reviews.correct(id, read.reading(), read.registers());
        return queue.get(id);
    }

    @PostMapping("/reviews/{id}/estimate")
    @Operation(summary = "Estimate a read, or the intervals of a gap")
    ReadReview estimate(@PathVariable long id) {
        reviews.estimate(id);
        return queue.get(id);
    }
}
