@org.jspecify.annotations.NullMarked
package org.ratebook.formats.usage.cmep;
