@NullMarked
package org.ratebook.office.corrections.api;

import org.jspecify.annotations.NullMarked;
