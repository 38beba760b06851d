/**
 * E-mail to customers. A message is queued in the same transaction as its cause and sent later over SMTP, so neither a
 * restart nor an absent mail server loses it.
 */
@NullMarked
package org.ratebook.office.platform.mail;

import org.jspecify.annotations.NullMarked;
