// The focus starts on the line after the one that was just decided, or else on the first.
(document.querySelector("#results a:target") ?? document.querySelector("#results [data-first]")).focus();
