/** The screen of damaged files, fakes and bad rips. */
@NullMarked
package app.reprise.ui.health;

import org.jspecify.annotations.NullMarked;
