package org.ratebook.bench;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.ratebook.office.Office;

/** Clerks who each find a customer, open the account and take a check, again and again, pausing between pages. */
final class Counter {
    enum Request {
        STATIC_FILE,
        SEARCH,
        ACCOUNT,
        PAYMENT
    }

    private static final int WARM_UP_CUSTOMERS = 50;
    private static final int LONGEST_PAUSE_MILLIS = 2_000;

    private final List<Clerk> clerks = new ArrayList<>();
    private final Map<Request, Queue<Long>> nanos = new ConcurrentHashMap<>();
    private final int accounts;
    private final LocalDate today;
    private volatile boolean open;

    Counter(Office office, int users, int accounts, LocalDate today) throws Exception {
        this.accounts = accounts;
        this.today = today;
        SplittableRandom random = new SplittableRandom(2);
        for (int user = 0; user < users; user++) {
            clerks.add(new Clerk(office, "clerk" + user));
            for (int customer = 0; customer < WARM_UP_CUSTOMERS; customer++) {
                serve(clerks.get(user), random);
            }
        }
    }

    /** Keeps the clerks busy for as long as some other work lasts. */
    <T> T during(Callable<T> work) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(clerks.size());
        SplittableRandom seeds = new SplittableRandom(3);
        List<Future<Clerk>> shifts = new ArrayList<>();
        open = true;
        try {
            for (Clerk clerk : clerks) {
                SplittableRandom random = seeds.split();
                shifts.add(threads.submit(() -> {
                    while (open) {
                        serve(clerk, random);
                    }
                    return clerk;
                }));
            }
            return work.call();
        } finally {
            open = false;
            threads.shutdown();
            for (Future<Clerk> shift : shifts) {
                shift.get();
            }
        }
    }

    /** The milliseconds within which a share of the requests were answered. */
    double millis(Request request, int percent) {
        List<Long> sorted = times(request).stream().sorted().toList();
        return sorted.get(sorted.size() * percent / 100) / 1e6;
    }

    int count(Request request) {
        return times(request).size();
    }

    private void serve(Clerk clerk, SplittableRandom random) throws Exception {
        int number = random.nextInt(accounts);
        String sought = List.of(
                        TownFiles.surname(number),
                        TownFiles.meter(number),
                        number + "+" + TownFiles.surname(number / 100))
                .get(random.nextInt(3));
        String account = "/accounts/" + TownFiles.account(number);
        timed(Request.STATIC_FILE, () -> clerk.get("/assets/icon.svg"));
        pause(random);
        timed(Request.SEARCH, () -> clerk.get("/search?q=" + sought));
        pause(random);
        timed(Request.ACCOUNT, () -> clerk.get(account));
        pause(random);
        String form = Clerk.filled(
                clerk.get(account + "/pay"), Map.of("amount", "25", "method", "check", "date", today.toString()));
        pause(random);
        timed(Request.PAYMENT, () -> clerk.post(account + "/pay", form, "$25.00 taken"));
    }

    private void pause(SplittableRandom random) throws InterruptedException {
        if (open) {
            Thread.sleep(random.nextInt(LONGEST_PAUSE_MILLIS));
        }
    }

    private void timed(Request request, Callable<String> send) throws Exception {
        boolean counts = open;
        long start = System.nanoTime();
        send.call();
        if (counts) {
            times(request).add(System.nanoTime() - start);
        }
    }

    private Queue<Long> times(Request request) {
        return nanos.computeIfAbsent(request, first -> new ConcurrentLinkedQueue<>());
    }
}
