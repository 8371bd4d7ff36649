dev.wherefore.robot.ExplainStep
dev.wherefore.robot.JustifyStep
