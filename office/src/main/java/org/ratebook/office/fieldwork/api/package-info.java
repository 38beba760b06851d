@NullMarked
package org.ratebook.office.fieldwork.api;

import org.jspecify.annotations.NullMarked;
