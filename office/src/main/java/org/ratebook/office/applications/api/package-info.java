@NullMarked
package org.ratebook.office.applications.api;

import org.jspecify.annotations.NullMarked;
