@org.jspecify.annotations.NullMarked
package org.ratebook.cli.options;
