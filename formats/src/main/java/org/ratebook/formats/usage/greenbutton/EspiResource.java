package org.ratebook.formats.usage.greenbutton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A UsagePoint, MeterReading, ReadingType or IntervalBlock of a Green Button feed. */
record EspiResource(String kind, long line, Links links, Map<String, String> fields, List<Reading> readings) {
    /** The links of the Atom entry round a resource, which may come before or after it. */
    record Links(List<String> self, List<String> up, List<String> related) {
        Links() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }

        /** The resource's own address, or else that of the collection it is in; empty when it has neither. */
        String address() {
            return self.isEmpty() ? String.join("", up) : self.get(0);
        }
    }

    /** An IntervalReading as written; a part that is absent is empty. */
    record Reading(long line, String start, String duration, String value, String quality) {}

    EspiResource(String kind, long line, Links links) {
        this(kind, line, links, new HashMap<>(), new ArrayList<>());
    }

    /** The text of the first element with this name at any depth; empty when there is none. */
    String field(String name) {
        return fields.getOrDefault(name, "");
    }
}
