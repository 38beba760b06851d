package org.ratebook.formats.usage.greenbutton;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the meter and the ReadingType of each IntervalBlock, by the feed's links where they resolve. Real feeds omit
 * and misspell links, so it falls back on URL prefixes and then on the order of the entries.
 */
final class EspiCatalog {
    /** The id under which Ratebook writes a meter that has no name. */
    static final String UNNAMED = "~";

    private static final Pattern USAGE_POINT = Pattern.compile("(?i)UsagePoint/([^/?]+)");

    private final List<EspiResource> points = new ArrayList<>();
    private final List<EspiResource> meterReadings = new ArrayList<>();
    private final List<EspiResource> types = new ArrayList<>();
    private final Map<String, EspiResource> pointsByLink = new HashMap<>();
    private final Map<String, EspiResource> meterReadingsByLink = new HashMap<>();
    private final Map<String, EspiResource> typesByLink = new HashMap<>();
    private final Map<String, Set<String>> addressesById = new HashMap<>();
    private final Set<Map<String, String>> distinctTypes = new HashSet<>();
    private int pointsPassed;
    private int meterReadingsPassed;
    private boolean anyBlock;

    /** Takes each resource in the first pass. */
    void add(EspiResource resource) {
        EspiResource.Links links = resource.links();
        switch (resource.kind()) {
            case "UsagePoint" -> {
                points.add(resource);
                index(pointsByLink, resource, links.related());
                addressesById
                        .computeIfAbsent(lastPart(links.address()), id -> new HashSet<>())
                        .add(links.address());
            }
            case "MeterReading" -> {
                meterReadings.add(resource);
                index(
                        meterReadingsByLink,
                        resource,
                        links.related().stream()
                                .filter(link -> link.contains("IntervalBlock"))
                                .toList());
            }
            case "ReadingType" -> {
                types.add(resource);
                distinctTypes.add(resource.fields());
                index(
                        typesByLink,
                        resource,
                        links.up().stream()
                                .filter(link -> link.contains("MeterReading/"))
                                .toList());
            }
            default -> anyBlock = true;
        }
    }

    /** Takes each resource in the second pass, to know which came last before a block. */
    void pass(EspiResource resource) {
        pointsPassed += resource.kind().equals("UsagePoint") ? 1 : 0;
        meterReadingsPassed += resource.kind().equals("MeterReading") ? 1 : 0;
    }

    boolean hasBlocks() {
        return anyBlock;
    }

    /** The usage point's id; or its whole address, when two customers' points have the same id. */
    String meter(EspiResource block) {
        EspiResource meterReading = meterReading(block);
        EspiResource point = linked(pointsByLink, meterReading == null ? block : meterReading);
        Matcher named = USAGE_POINT.matcher(block.links().address());
        if (point == null && named.find()) {
            return decoded(named.group(1));
        }
        point = point == null ? latest(points, pointsPassed) : point;
        if (point == null) {
            return block.field("servicePointId");
        }
        String address = point.links().address();
        return addressesById.getOrDefault(lastPart(address), Set.of()).size() > 1
                ? address
                : decoded(lastPart(address));
    }

    /** Null when the feed has none, or has several and does not show which applies. */
    @Nullable
    EspiResource type(EspiResource block) {
        EspiResource meterReading = meterReading(block);
        EspiResource.Links links = (meterReading == null ? block : meterReading).links();
        EspiResource linked = first(typesByLink, Stream.concat(links.related().stream(), links.self().stream()));
        if (linked != null || types.isEmpty()) {
            return linked;
        }
        if (distinctTypes.size() == 1) {
            return types.get(0);
        }
        return meterReading != null && types.size() == meterReadings.size()
                ? types.get(meterReadings.indexOf(meterReading))
                : null;
    }

    private @Nullable EspiResource meterReading(EspiResource block) {
        EspiResource linked = linked(meterReadingsByLink, block);
        return linked != null ? linked : latest(meterReadings, meterReadingsPassed);
    }

    /** The parent that links to the child or its collection, or whose address is a prefix of the child's. */
    private static @Nullable EspiResource linked(Map<String, EspiResource> parents, EspiResource child) {
        EspiResource.Links links = child.links();
        List<String> addresses = new ArrayList<>(links.self());
        addresses.addAll(links.up());
        for (String path = links.address(); path.contains("/"); ) {
            path = path.substring(0, path.lastIndexOf('/'));
            addresses.add(path);
        }
        return first(parents, addresses.stream());
    }

    private static @Nullable EspiResource first(Map<String, EspiResource> byLink, Stream<String> links) {
        return links.filter(byLink::containsKey).findFirst().map(byLink::get).orElse(null);
    }

    private static void index(Map<String, EspiResource> byLink, EspiResource resource, List<String> others) {
        resource.links().self().forEach(link -> byLink.put(link, resource));
        others.forEach(link -> byLink.putIfAbsent(link, resource));
    }

    private static @Nullable EspiResource latest(List<EspiResource> resources, int passed) {
        return resources.isEmpty() ? null : resources.get(Math.max(0, passed - 1));
    }

    private static String decoded(String id) {
        try {
            return id.equals(UNNAMED) ? "" : URLDecoder.decode(id.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return id;
        }
    }

    private static String lastPart(String address) {
        return address.substring(address.lastIndexOf('/') + 1);
    }
}
