"""What is bought for a subnetwork, however it runs: area, upgrades, bypasses and pumps."""
