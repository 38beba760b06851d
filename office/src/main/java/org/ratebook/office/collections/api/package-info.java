@NullMarked
package org.ratebook.office.collections.api;

import org.jspecify.annotations.NullMarked;
