"""A prediction with no picture is answered by keyboard, in each front end."""

import pytest
from playwright.sync_api import expect

from .conftest import live


@pytest.mark.full
def test_a_prediction_is_committed_and_then_shown_by_keyboard(host):
    card = live(host, 'explorers.predict("a faster critical job")')
    expect(card.locator("sub")).to_have_text("3")
    card.get_by_label("Your number").press_sequentially("20")
    host.page.keyboard.press("Enter")
    expect(card).to_contain_text("You said: 20")
    expect(host.page.get_by_text("The answer: 21").locator("visible=true")).to_have_count(0)
    host.page.keyboard.press("Tab")
    host.page.keyboard.press("Enter")
    expect(card).to_contain_text("another tower then becomes the tallest")
    expect(card).to_contain_text("The answer: 21")
