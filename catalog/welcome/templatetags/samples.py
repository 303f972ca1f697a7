from django import template

from catalog.welcome.samples import has_samples, samples_on_offer

register = template.Library()
register.simple_tag(has_samples)
register.simple_tag(samples_on_offer)
