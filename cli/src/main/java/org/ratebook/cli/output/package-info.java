@NullMarked
package org.ratebook.cli.output;

import org.jspecify.annotations.NullMarked;
