@NullMarked
package org.ratebook.office.disputes.api;

import org.jspecify.annotations.NullMarked;
