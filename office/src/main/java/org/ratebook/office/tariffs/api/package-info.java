@NullMarked
package org.ratebook.office.tariffs.api;

import org.jspecify.annotations.NullMarked;
