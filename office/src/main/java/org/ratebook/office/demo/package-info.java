/**
 * An invented town to try the office on. Its history is played a day at a time through the services that staff use,
 * by every {@link org.ratebook.office.platform.demo.DemoStep} in order: the town's own steps are numbered 100 (moves
 * and mishaps), 200 (reads), 300 (bill runs) and 400 (payments). Names, books and sample values are in resource
 * files.
 */
@NullMarked
package org.ratebook.office.demo;

import org.jspecify.annotations.NullMarked;
