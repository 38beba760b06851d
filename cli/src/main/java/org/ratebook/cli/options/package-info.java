@NullMarked
package org.ratebook.cli.options;

import org.jspecify.annotations.NullMarked;
