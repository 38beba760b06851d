/** The {@code ratebook} command, with one class for each subcommand. */
@NullMarked
package org.ratebook.cli;

import org.jspecify.annotations.NullMarked;
