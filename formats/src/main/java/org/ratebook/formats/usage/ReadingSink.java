package org.ratebook.formats.usage;

import org.ratebook.engine.Supported;

/** Takes a file's readings one at a time, in the file's order, unchecked for gaps and repeats. */
@FunctionalInterface
@Supported
public interface ReadingSink {
    /**
     * Takes one reading. A refusal thrown here is reported with the file's other problems, at this line.
     *
     * @param channel the same instance for every reading of a channel
     * @param start in epoch seconds
     * @param millionths of the channel's unit
     */
    void accept(Channel channel, long start, int seconds, long millionths, long line);
}
