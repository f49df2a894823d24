"""What the exhibit does: actions, scenes, challenges, attract mode and scores."""
