name: IS 456:2000
amendments: 5
note: The text of Amendment 6 (June 2024) was not available, so it is not applied.
