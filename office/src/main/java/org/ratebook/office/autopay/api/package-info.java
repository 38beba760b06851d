@NullMarked
package org.ratebook.office.autopay.api;

import org.jspecify.annotations.NullMarked;
