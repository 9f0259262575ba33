# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-tridecene
model: tait
version: 3
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: series
notes: ['Predicted by the series 1-alkenes at N = 13, adjusted to this liquid''s own data.']
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 675.26, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [711.0924600789328, -48.32974519226019, -1.2204501746204597]
  C: {unit: '1', values: 0.08693225221167414}
  b:
    unit: MPa
    values: [-86.97361379632522, 75.34579120666206, 1.764700008695714]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 758.201755097, alpha_p_1_K: 0.0009311271355, kappa_T_1_MPa: 0.000969000405764}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 661.542264712, alpha_p_1_K: 0.00118070589915, kappa_T_1_MPa: 0.0024926344052}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 752.097631583, alpha_p_1_K: 0.000740673782577, kappa_T_1_MPa: 0.000857598305435}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 810.960645007, alpha_p_1_K: 0.000597275365469, kappa_T_1_MPa: 0.00049037357794}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 749.637389598, alpha_p_1_K: 0.000571492138588, kappa_T_1_MPa: 0.000730908699628}
statistics:
  against the joint equation: {points: 210, mean_abs_pct: 0.001622, bias_pct: 7.6e-05, rms_pct: 0.002362, max_abs_pct: 0.01326}
checks: {withheld_density_kg_m3_pct: 0.02754, withheld_speed_of_sound_m_s_pct: 0.1451, withheld_cp_J_kgK_pct: 0.5237}
selection: []
sources:
- subject: 1-decene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:702a0a43fbf972989ea7831d4dc9524b5d833da7fbbc07232cdf15a9a0931ab5
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-decene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:fc9ff862c4bd7b3a1903c73d8c9a959c9d5ba1e03c96caf419579287c05c2eb6
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-decene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:4c35357728e631599bfba1396a574f59c1ee0ea1e0769da2225b179cb4ea40ee
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2089
  scatter_pct: 0.0954
  discordant: false
- subject: 1-dodecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:a11f8a5fad53a33b565651da869f3610afbc478c3052e841d71edcc65aebc26c
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-dodecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a42d34efecd4dda811d9498587e9b5c6973de4f856faa457101b77049a356d0d
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-dodecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:c99631b64f50a82883618ccd7144c068511d501d89cd9305275aab3f14286257
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.232
  scatter_pct: 0.6569
  discordant: false
- subject: 1-heptene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:1a9d81ad324b2257429e4d6babdf4c65eb8f19057d4b4601b0f551036f00b275
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexadecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:2705471f39b6c6606e48444d728d7669b49d93e6851bb797d0d0782dfa750b77
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-hexadecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:217c849b9373147ca32974db861e3e88e74ed513448a2fb970026fc510a27179
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexadecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e60600362524dcd48a8b313b3c1ab6df249576a8997439cc5fbd9d45903f0e08
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.232
  scatter_pct: 0.6569
  discordant: false
- subject: 1-hexene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 63
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:ebd92e3ac86b37a7c29a56b80db5ce5362e9669adba4711cc4acfaa3add97592
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-hexene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:0db8e8ab48f25d7a4ab6d1ffa89a02008be9a06d950957f211c49d39767e0ea1
  u_pct: 0.05
  u_stated: true
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 7
  files: [cp_isobar.csv]
  digest: sha256:4e778cfb4c86fbba4273bc7b0cad786d8cc7ff555aa0a5467484871c3b23061f
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2089
  scatter_pct: 0.0954
  discordant: false
- subject: 1-nonene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 12
  files: [density_isobar.csv]
  digest: sha256:92b5b6aa8e9e99fb8e692adaa49f14b3aef73e344f5b4520dbbc4f30ee908f17
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-octene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 72
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:328baaaec09ff0a9b9d18aa9e201626f6d8decc8ca935a3e869933f0515b37ed
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-octene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:95605bf846d3266976069d940405406a48480df72280372427a5cd5d9f3ca83b
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-octene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:45deaa1cec786a246e6a9069d9675a7a5a0d51ae36cdf199ab1dbcc2f761ac1b
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2089
  scatter_pct: 0.0954
  discordant: false
- subject: 1-pentadecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a7f2106a0b3b6e5848f3b7e1fc9ff433e817dec0ce34a1b1297798072365bdf8
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-tetradecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:0a6cab221ea48209e014b3b68b623541b0bad30a518be3671b2b6584e672eec2
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-tetradecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:d75959c75042e6ea0f8c82b33fe503669d92b1edc1ceabfb81af7c28b474eb75
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-tetradecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e77b270cb9762579d2d3157108fcf72d17794d87041f3217df7e7de5d5d39a8c
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.232
  scatter_pct: 0.6569
  discordant: false
- subject: 1-tridecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:75421afc81df4b557e1704fb00f12dddd1ce7ade388ba09333d2b75a36920cb2
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-undecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:63025d9ad7a00c20c91d8dc077222eee62d9afaa836aa7e685d2e8a08c171fcd
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.605e-06
  scatter_pct: 0.007636
  discordant: false
left_out: []
built_on:
- {ref: 1-tridecene/joint@1, digest: 'sha256:6e47f71bbe73898e68d39348fa9319ee58efa142ce0755c47664c40741cee123'}
substance:
  critical_temperature_K: {value: 675.26, source: config}
settings:
  tait: {parent: surface, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 368.15, T_scale: 65.0, q_ref: 4.462328, q_scale: 0.548307, p_shift: 50.0}
    tables:
    - - [9.1e-08, -2.751e-06, -4.385e-06, -1.399e-06, -4.6e-08, -6.4e-08, 1.3e-08]
      - [-2.32e-06, 1.819e-05, 1.5331e-05, 1.45e-07, 3.62e-07, -4.9e-08, 2.3e-08]
      - [-3.12e-06, -6.507e-06, -4.893e-06, -1.995e-06, 1.23e-07, -4.1e-08, 1.2e-08]
      - [8.381e-06, 2.5225e-05, 7.049e-06, -7.06e-07, 9.7e-08, -1.8e-08, 5.0e-09]
      - [-1.3567e-05, -1.5677e-05, 1.78e-06, -4.97e-07, 7.2e-08, -9.0e-09, 2.0e-09]
      - [1.0189e-05, -2.882e-06, 7.25e-07, -1.85e-07, 3.7e-08, -6.0e-09, 1.0e-09]
      - [1.02e-07, -3.99e-07, 1.65e-07, -5.2e-08, 1.3e-08, -3.0e-09, 0.0]
      - [-2.6e-08, -4.7e-08, 2.7e-08, -1.1e-08, 4.0e-09, -1.0e-09, 0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [0.0008856873390179794, 2.258684479671049e-05, -0.002479985557943919, 0.0011789991376162413, 0.3588523561139063,
      0.16169166050789588, 0.09694739351948893]
    - [0.0, 0.000512869124332147, -4.0404542868857304e-05, -0.0006446077977278653, -1.547217733386297, 1.2827605247504856,
      -0.39418097050446155]
    - [0.0, 0.0, 0.0003815967734195779, 0.0003105153568502145, 0.7771669206414262, -1.278253296180752, 0.42464789535133846]
    - [0.0, 0.0, 0.0, -0.0007351030118699288, 2.6841484917233203, -3.4180090904566267, 0.8646142620424775]
    - [0.0, 0.0, 0.0, 0.0, -8.059187785791002, 8.942767394920947, -2.457574770904635]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -1.1560721179444906, 0.6784304578056687]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.12055117714132908]
    density_kg_m3:
    - [-0.05181079575106977, -0.7414752232405202, 0.23133148170106801, 0.0004421108057870787, -0.7358490737215054,
      1.4057787436475517, -0.5470347463339424]
    - [1.163781844851461, -0.05784183787651785, -0.07711133669651797, -0.00010312512769412272, 0.27034470718685266,
      -0.5460614351283534, 0.22913834332888672]
    - [0.008972366863474643, -0.38467059137663107, -0.45563784189651174, 9.881586293875514e-05, 2.8207012235414366,
      -4.643530939943358, 1.6781064330005648]
    - [-0.027617772338535282, -0.003902264041233848, 0.10030840646620612, -2.9358541817431564e-05, 4.028303401165058,
      -4.332572046079677, 1.1458131763432224]
    - [0.002363331274223964, -0.00044514438246750273, -0.016335752047389428, -3.36485108295521e-05, -2.2583049961958745,
      2.4402834078656217, -0.6626479567587897]
    cp_J_kgK:
    - [0.00017751362769707427, -8.426864588561828e-06, -0.0006944978424471811, 8.515831724960766e-05, 0.48094379466336423,
      -0.4476789803964284, 0.06706802522989876]
    - [-2.168300811219793e-05, 4.15724110119687e-05, 0.00014982752472545983, -3.27906676944977e-05, 0.26578549786977135,
      -0.4917399852493217, 0.17919802597990955]
    - [7.735154976874805e-05, -5.538492807100124e-05, -0.0002845595768550483, -7.127642696641291e-06, -1.571190477832526,
      1.7673396221999695, -0.49409875882742604]
    - [-0.00030721887736303433, 6.785751877720145e-05, 0.000825359421230042, 1.1264917038733097e-05, -0.5808120581168782,
      0.679844284328935, -0.19489635557843638]
    choice_of_form:
    - [-0.0008756062800367632, -0.000609030826304025, 0.002584978288609071, 2.235440282372286e-05, 0.12971922798862387,
      -0.10517051813132355, 0.009498686475532495]
    - [0.0027710582165257664, -0.000279482072872189, -0.003199195623743377, 0.00011059372019660223, -0.021526696877015528,
      0.06645939111440405, -0.03374310624814868]
    - [-0.0019711736418895256, -1.4597575859590072e-05, 0.004742327199252835, 3.521293725025884e-05, -2.6148110597085448,
      3.018901404710068, -0.8546523975967624]
    - [0.009548608823178055, 0.0007348618710841527, -0.024731836203504894, -3.4903591633705823e-06, 0.14933579093881116,
      0.01646483035728158, -0.056613764042755324]
    - [-0.0007609322633492125, 0.0002593828351014417, 0.0022753408483769857, 1.9835443571251787e-05, -0.058502804953074465,
      0.09455312421817469, -0.029130451198041935]
digest: sha256:a2184f061da41f88073e0c9a7d3057ca56adaf074d52d4e7e0c0d53b9e1613d5
