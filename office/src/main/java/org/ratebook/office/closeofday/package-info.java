/**
 * The parts of close of day that several areas share: the step interface, the queue of accounts to recalculate, and the
 * exception queue's page. Collections runs the close itself.
 */
@NullMarked
package org.ratebook.office.closeofday;

import org.jspecify.annotations.NullMarked;
